"""The helicle, put together in the order in which a workshop would."""

from rancang.elements.mass import total_mass
from rancang.geometry.outline import heading
from rancang.machines.helicle.assembly.deck import fit_treadmill
from rancang.machines.helicle.assembly.drive import fit_counter_shaft
from rancang.machines.helicle.assembly.guard import fit_guard, weld_gear_pan
from rancang.machines.helicle.assembly.rack import fit_electrics
from rancang.machines.helicle.assembly.wheels import fit_rear_wheel
from rancang.machines.helicle.layout import Helicle
from rancang.machines.helicle.sizing.loads import weigh
from rancang.machines.helicle.skeleton import frame_skeleton
from rancang.mechanisms.chain_drive.assembly import HungChain, hang_chain, join_chain
from rancang.mechanisms.front_end.assembly import joined_front_end
from rancang.mechanisms.weldment.assembly import weld_tubes, weldment
from rancang.model.bodies import joined_model
from rancang.model.joinery import Joinery
from rancang.model.tree import Group, Model
from rancang.working.sheet import Sheet


def assemble(helicle: Helicle) -> Model:
    fixings, skeleton = helicle.fixings, frame_skeleton(helicle)
    assert fixings is not None
    base = weldment("base_frame", skeleton)
    joinery = Joinery(frame=base["rail_left"])
    weld_tubes(joinery, base, skeleton, fixings.tubes)

    def hung(turn: float) -> HungChain:
        return hang_chain(
            helicle.chain, helicle.counter_hub, helicle.rear_hub, helicle.chain_line, turn, helicle.side_view
        )

    # The chain's pins say how every gear and sprocket stands.
    chain = hung(0)
    counter_turn, wheel_turn = chain.turns
    roller_turn = helicle.gears.mate_turn(counter_turn, heading(helicle.rear_roller - helicle.counter_hub))
    deck = fit_treadmill(joinery, helicle, fixings.deck, base, roller_turn)
    counter = fit_counter_shaft(joinery, helicle, fixings.drive, base, deck.gear, counter_turn)
    rear = fit_rear_wheel(joinery, helicle, fixings.rear, base, wheel_turn)
    join_chain(joinery, chain, hung, (counter.freewheel, rear.sprocket), fixings.drive.chain, helicle.design.chain.sag)
    guard = fit_guard(joinery, helicle, fixings.drive, counter.mounts)
    weld_gear_pan(joinery, helicle, base)
    front = joined_front_end(joinery, helicle.front, fixings.front, fixings.tubes, base["head_tube"])
    electrics = fit_electrics(joinery, helicle, fixings.rack, base)

    root = Group("helicle").include(base, *front, deck.group, counter.group, chain.group, rear.group, guard, electrics)
    return joined_model(root, joinery, total_mass(weigh(Sheet("", ""), helicle).machine), "frame.fittings")
