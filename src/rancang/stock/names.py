"""What is left of a name on a box once the maker, the seals, the length and the like are taken off."""

import re

from rancang.stock.rows import Bearing, Chain, Material, PillowBlock, Row, Thread, TyreSize

_MAKERS = r"SKF|NSK|NTN|FAG|KOYO|NACHI|FYH|ASAHI|ASB|NKN|FBJ|TIMKEN|D\.?I\.?D\.?|RK|KMC|SSS|TSUBAKI|RENOLD"
_BEARING_WORDS = rf"\b({_MAKERS}|BEARING|LAHER|LAKER)\b"
# Shields, seals and clearance, none of which changes a bearing's size.
_CLOSURES = r"(?<=\d)([\s./-]*(2?RS[HLR1]?|2?RZ|2?ZZ?R?|DDU?|DU|VV?|LL[UBH]|2?NSE|C[2-5MN]))+$"
_CHAIN_WORDS = rf"\b({_MAKERS}|CHAIN|RANTAI|BS|DIN)(?![A-Z])"
_LINKS = r"[\sX-]+\d{2,3} ?(L|LINKS?)$|-1R$"
_STANDARDS = r"^(AISI|SAE|ASTM|JIS|DIN|EN|AA|AL(UMINI?UM)?|STAINLESS( STEEL)?|STEEL|BAJA|BESI)(?![A-Z])|(?<=\d) STEEL$"
# Load and speed index, and tubeless or not, as in 70/90-17 M/C 38P TL.
_TYRE_SERVICE = r"(\s*(M/C|\b\d\d[JLPSH]|\b\d ?PR|TL|TT))+$"


def numbers_in(name: str) -> list[float]:
    return [float(number) for number in re.findall(r"\d+(?:\.\d+)?", name.replace(",", "."))]


def bare_name(kind: type[Row], name: str) -> str:
    """The same for every way of writing one size."""
    name = name.upper().replace("×", "X").strip()
    if kind in (Bearing, PillowBlock):
        name = re.sub(_CLOSURES, "", re.sub(_BEARING_WORDS, "", name).strip())
    elif kind is Chain:
        name = re.sub(_LINKS, "", re.sub(_CHAIN_WORDS, "", name).strip())
        return re.sub(r'^0(?=\d[ABC])|"', "", kind.plain(name))  # 8B is 08B
    elif kind is Material:
        name = re.sub(_STANDARDS, "", name).replace(".", "")
    elif kind is Thread:
        name = re.sub(r"^(?=\d+$)", "M", name)
    elif kind is TyreSize:
        return _tyre_code(name)
    return kind.plain(name)


def _tyre_code(name: str) -> str:
    name = re.sub(_TYRE_SERVICE, "", name)
    if re.search(r"^(650|700).*[AB]", name):  # the letter is the rim: a 700B is not a 700C
        return TyreSize.plain(name)
    sizes = numbers_in(name)
    if len(sizes) == 2 and 200 <= sizes[0] <= 500 and sizes[1] <= 21:  # shops write 2.50-17 as 250-17
        sizes[0] /= 100
    return " ".join(f"{size:g}" for size in sizes) or name
