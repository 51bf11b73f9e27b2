"""The built-in functions. Each family is one file, which says all that there is to know about them."""
