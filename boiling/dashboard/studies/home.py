"""The home page's one live chart."""

from boiling.dashboard.case.model import R134A, Study, common_groups

STUDY = Study(
    key="home",
    name="Home",
    title="Pool boiling dashboard",
    question="How well does a surface boil a liquid, and how far can that number be trusted? "
    "Published correlations on real fluid properties, each with its limits.",
    start=R134A,
    fields=(),
    groups=common_groups,
    calls=lambda case: [case.call(key) for key in ("cooper", "gorenflo", "stephan_abdelsalam")],
    pins=False,
)
