"""Shah's page: a tube in cross flow."""
