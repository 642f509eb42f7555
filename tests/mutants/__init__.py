"""`make mutants`: put in one fault at a time, and list those that no test notices."""
