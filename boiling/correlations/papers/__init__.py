"""The five papers, each of which has a page."""
