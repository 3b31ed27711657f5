"""The examples that ship with the program."""

from importlib.resources import files

from hoopsmith.errors import InputError

_FOLDER = files("hoopsmith_resources") / "examples"

SAMPLE = "sample-column"


def example_names() -> list[str]:
    return sorted(each.name.removesuffix(".hoop") for each in _FOLDER.iterdir() if each.name.endswith(".hoop"))


def example_text(name: str) -> str:
    if name not in example_names():
        raise InputError(f'There is no example named "{name}". There are: {", ".join(example_names())}.')
    return (_FOLDER / f"{name}.hoop").read_text(encoding="utf-8")
