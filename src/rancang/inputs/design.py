"""What every machine's design has in common."""

from typing import ClassVar

from pydantic import PrivateAttr

from rancang.inputs.catalogue import Catalogue, standard_catalogue
from rancang.inputs.print_keys import PrintKeys
from rancang.inputs.readers import Text, Word
from rancang.inputs.schema import Section, key, number, table

FORMAT = 1


class ReportKeys(Section):
    units: str = key("SI", Word("SI", "kgf"), "SI, or kgf to show forces and stresses in kgf and kgf/mm2")


class ShopKeys(Section):
    bar: float = number(6000, "mm", 500, 20_000, "Length in which tube is sold")
    kerf: float = number(3, "mm", 0, 20, "Width of the saw's cut")
    paper: str = key("A4", Word("A4", "Letter"), "A4 or Letter, for the mitre templates")


class Design(Section):
    """A machine's checked inputs. The first line of a subclass's docstring says what the machine is."""

    machine: ClassVar[str]
    caution: ClassVar[str] = "This is a design aid: have an engineer check it before it is built."
    _catalogue: Catalogue = PrivateAttr(default_factory=standard_catalogue)

    name: str = key("", Text(), "What to call this design and its folder under out/; the file's name if empty")
    print: PrintKeys = table("The scale model")
    report: ReportKeys = table("The calculation report")
    shop: ShopKeys = table("The workshop pack")

    @classmethod
    def field_order(cls) -> list[str]:
        """The tables that every machine has come last."""
        return sorted(cls.model_fields, key=lambda name: name != "name" and name in Design.model_fields)

    @property
    def stock(self) -> Catalogue:
        return self._catalogue

    @classmethod
    def summary(cls) -> str:
        return (cls.__doc__ or "").strip().splitlines()[0]
