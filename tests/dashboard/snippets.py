import boiling


def run(snippet):
    """The names that it sets."""
    names = {"boiling": boiling}
    exec(snippet, names)
    return names
