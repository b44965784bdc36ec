"""Audits DXF files with ezdxf and prints what they hold as JSON, one object for each file."""

import json
import sys
from typing import Any

import ezdxf
from ezdxf import bbox
from ezdxf.entities import DXFGraphic


def described(entity: DXFGraphic) -> dict[str, Any]:
    facts: dict[str, Any] = {"type": entity.dxftype(), "layer": entity.dxf.layer}
    if entity.dxftype() == "TEXT":
        facts["text"] = ezdxf.decode_dxf_unicode(entity.plain_text())
    elif entity.dxf.layer == "OUTLINE":
        size = bbox.extents([entity]).size
        facts.update(width=size.x, height=size.y)
    if entity.dxftype() == "LWPOLYLINE":
        facts.update(closed=entity.closed, arcs=entity.has_arc)
    return facts


def report(path: str, with_entities: bool) -> dict[str, Any]:
    document = ezdxf.readfile(path)
    auditor = document.audit()
    return {
        "faults": [fault.message for fault in auditor.errors + auditor.fixes],
        "units": document.units,
        "count": len(document.modelspace()),
        "entities": [described(entity) for entity in document.modelspace() if with_entities],
    }


if __name__ == "__main__":
    json.dump([report(path, sys.argv[1] == "entities") for path in sys.argv[2:]], sys.stdout)
