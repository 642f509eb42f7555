"""A bundle of tubes that is given its flow."""
