"""A worked case for each page: every number that it shows or exports, in both systems of units."""
