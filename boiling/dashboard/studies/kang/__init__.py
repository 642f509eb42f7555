"""Kang's page: inclined tubes."""
