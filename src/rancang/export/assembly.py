"""The machine as a cadquery.Assembly, for CQ-editor or a notebook."""

import cadquery as cq

from rancang.export.product import Product
from rancang.model.tree import Group
from rancang.solids.kernel import location


def cadquery_assembly(product: Product) -> cq.Assembly:
    model = product.model
    colours = {part: cq.Color(*part.label.colour) for part in model.names}

    def convert(group: Group, name: str) -> cq.Assembly:
        assembly = cq.Assembly(name=name, loc=location(group.placement))
        for item, inner_name in model.named_contents(group):
            if isinstance(item, Group):
                assembly.add(convert(item, inner_name))
            else:
                solid = product.store[item.part].solid
                assembly.add(solid, name=inner_name, loc=location(item.placement), color=colours[item.part])
        return assembly

    return convert(model.root, product.name)
