"""Krasowski's page: small smooth bundles."""
