"""Published worked examples, which hold the provisions to print."""
