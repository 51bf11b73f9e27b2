"""The workbench: a JSON API on the engine, and the pages in `static` that use it. The server keeps no one's work."""
