"""Huang's page: structured fin tubes."""
