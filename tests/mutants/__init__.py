"""`make mutants`: put one fault at a time into the physics, and list those that no test notices."""
