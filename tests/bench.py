"""A small joined machine: a welded frame with a seat, a lever, and a belt on two pulleys. Faults can be planted."""

from rancang.elements.fitting import light_weld
from rancang.elements.fixing import SizedBolts, SizedWeld
from rancang.elements.skeleton import CAPPED, OPEN, Coped, Member, Skeleton
from rancang.geometry.outline import circle, rectangle, slot
from rancang.geometry.space import LEFT, ORIGIN, frame
from rancang.mechanisms.bolting.joining import Bolting
from rancang.mechanisms.weldment.assembly import weld_tubes, weldment
from rancang.model.bodies import joined_model
from rancang.model.joinery import Joinery
from rancang.model.joints import Fastening, Freedom
from rancang.model.part import RUBBER, bought, from_bar
from rancang.model.tree import Group
from rancang.solids.bearing import ball_bearing
from rancang.solids.plate import Plate, cut_plate
from rancang.solids.shaft import circlip
from rancang.solids.turned import Turned, ring, spacer, stepped
from rancang.stock.tubes import TubeSize
from support import STOCK, bearing, material

CHECKS = ("frame.strength",)
STEEL, ALUMINIUM = material("mild steel"), material("6061-T6")
FILLET = SizedWeld(3, CHECKS)
M6 = SizedBolts(STOCK.thread(6), 8400, CHECKS)
SIDE = frame((0, 115, 0), LEFT)  # on the left rail's outer face


def bench(*faults):
    joinery = Joinery()
    base = _frame(joinery)
    fittings = Group("fittings")
    _seat(joinery, base, fittings, faults)
    _belt_drive(joinery, base, fittings, faults)
    _lever(joinery, base, fittings, faults)
    return joined_model(Group("bench").include(base, fittings), joinery, None, "")


def _frame(joinery):
    box = TubeSize(30, 30, 2, is_round=False)
    sides = {"rail_left": 100, "rail_right": -100}
    rails = [Member(name, "rail", box, STEEL, (0, y, 0), (400, y, 0), (CAPPED, OPEN)) for name, y in sides.items()]
    ends = Coped("rail_right"), Coped("rail_left")
    crosses = [Member(f"cross_{x}", "cross", box, STEEL, (x, -100, 0), (x, 100, 0), ends) for x in (50, 350)]
    skeleton = Skeleton((*rails, *crosses))
    base = weldment("frame", skeleton)
    weld_tubes(joinery, base, skeleton, {"cross": FILLET})
    joinery.frame = base["rail_left"]
    return base


def _seat(joinery, base, fittings, faults):
    metal = ALUMINIUM if "aluminium bracket" in faults else STEEL
    bracket = base.add(cut_plate("bracket", "Bracket", metal, rectangle(60, 100), 16), ORIGIN.moved(200, 65, 15))
    if "missing weld" not in faults:
        weld = light_weld(2) if "unchecked bracket" in faults else FILLET
        joinery.weld(bracket, base["rail_left"], weld, 120, "along both edges")
    board = cut_plate("seat", "Seat", material("birch plywood"), rectangle(100, 100), 12)
    seat = fittings.add(board, ORIGIN.moved(200, 60, 31))
    joinery.loaded.append(seat)
    joinery.step("Bolt the seat on.", [seat], bracket)
    bolts = Bolting(joinery, fittings, M6, "Bolt the seat on.")
    bolts.bolt(ORIGIN.moved(200, 35, 43), 28, seat, bracket, ready=[bracket] if "no hole" in faults else [])
    bolts.screw(ORIGIN.moved(200, 90, 43), 12, 4 if "short screw" in faults else 9, seat, bracket)


def _belt_drive(joinery, base, fittings, faults):
    clip = STOCK.circlip(12)
    steps = [(0, 16), (10, 12), (20, clip.groove), (20 + clip.thickness, 12)]
    axle = Turned(stepped(steps, [(0, 0)], 24), label=from_bar("stub", "Stub axle", STEEL, 16, 24))
    wheel = Turned(ring(60, 32, 10), label=from_bar("pulley", "Pulley", ALUMINIUM, 60, 10))
    stubs, pulleys = [], []
    for x in (60, 340):
        at = SIDE.moved(x)
        stub, ball = base.add(axle, at), fittings.add(ball_bearing(bearing("6201")), at.moved(z=10))
        pulley = fittings.add(wheel, at.moved(z=10))
        joinery.weld(stub, base["rail_left"], FILLET, 50)
        joinery.join("press", ball, pulley, checks=CHECKS, fit="P7")
        joinery.join("bearing", ball, stub, checks=CHECKS, fit="H7/g6")
        joinery.step("Press a bearing into a pulley.", [ball], pulley)
        joinery.step("Slide the pulley on, and fit its circlip.", [pulley], stub)
        if "missing circlip" not in faults:
            retainer = fittings.add(circlip(clip), at.moved(z=20))
            joinery.join("retained", retainer, ball, stub, checks=CHECKS)
            joinery.step("Slide the pulley on, and fit its circlip.", [retainer], stub)
        stubs.append(stub)
        pulleys.append(pulley)
    label = bought("belt", "Endless flat belt", RUBBER, material="rubber", density=1200, flexible=True)
    belt = fittings.add(Plate(slot(60, 340, 64), 10, (slot(60, 340, 60),), label=label), SIDE.moved(z=10))
    joinery.join("wrap", belt, *pulleys, checks=CHECKS)
    joinery.step("Stretch the belt on.", [belt], pulleys[0])
    if "shut in" in faults or "linked belt" in faults:
        # A strap from the first stub's tip to a post, which stands inside the belt's loop or outside it.
        x = 10 if "linked belt" in faults else 120
        post = base.add(cut_plate("post", "Post", STEEL, circle(12), 24), SIDE.moved(x))
        strap = base.add(cut_plate("strap", "Strap", STEEL, slot(60, x, 20), 2), SIDE.moved(z=24))
        for part, onto in ((post, base["rail_left"]), (strap, post), (strap, stubs[0])):
            joinery.weld(part, onto, FILLET, 30)


def _lever(joinery, base, fittings, faults):
    """It turns on a sleeve, which a bolt clamps to a lug."""
    at = ORIGIN.moved(200, -60, 15)
    lug = base.add(cut_plate("lug", "Lug", STEEL, rectangle(30, 70, -20j), 4), at)
    joinery.weld(lug, base["rail_right"], FILLET, 50, "along both edges")
    bare = "pivot on a thread" in faults
    arm = cut_plate("lever", "Lever", STEEL, slot(0j, 80, 24), 4, holes=(circle(6.4 if bare else 10),))
    lever = fittings.add(arm, at.moved(z=4))
    clamped = [] if bare else [fittings.add(spacer(6.6, 10, 4, STEEL), at.moved(z=4))]
    joinery.step("Fit the lever.", [*clamped, lever], lug)
    pin = Bolting(joinery, fittings, M6, "Fit the lever.").bolt(at.moved(z=8), 8, *clamped, lug, ready=clamped)
    swing = Freedom("lever", "The lever swings", lever, poses=(-30, 30))
    joinery.join("pivot", lever, *(clamped or [pin]), checks=CHECKS, freedom=swing)
    if "lever tied down" in faults:
        joinery.join("seat", lever, lug)
    if "plain nut" in faults:
        thread = next(joint for joint in joinery.joints if joint.kind == "thread" and pin in joint.parts)
        joinery.joints.remove(thread)
        joinery.join("thread", *thread.parts, fastening=Fastening("M6", 6, 8400))
