import yaml

from keisansho.reports.checking.checked_submission import CheckedSubmission

from .books import calculated


def checked(book, figures, tolerance=0.01, **options):
    content = yaml.safe_dump({name: str(figure) for name, figure in figures.items()}, allow_unicode=True).encode()
    return CheckedSubmission(calculated(book, **options), content, "figures.yaml", tolerance, None)


def findings(book, figures, **options):
    return {finding["id"]: finding for finding in checked(book, figures, **options).data()["findings"]}


def verdicts(book, figures, **options):
    found = findings(book, figures, **options)
    return [found[name]["verdict"] for name in figures]
