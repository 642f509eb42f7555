"""Shah: a tube in cross flow."""
