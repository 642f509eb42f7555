"""The frozen case of a page, and its links and scenarios."""
