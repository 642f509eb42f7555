"""A page's results as files to send on."""
