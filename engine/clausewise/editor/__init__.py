"""The language server: what an editor shows of a file as it is typed."""
