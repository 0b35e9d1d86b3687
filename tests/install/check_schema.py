"""check_schema.py SCHEMA PRESET...: the schema and the `hexcell` on PATH must judge files alike."""
import json
import subprocess
import sys

import jsonschema
import yaml

GOOD = [
    "",
    "layout:",
    "extends: 3gpp-case2\nname: 2026",
    "layout.isd_m: 1e3",
    "layout: {isd_m: '750', sites: 21, wrap_around: 'Off'}",
    "uplink: {whispering.pattern: 4}\nuplink.whispering: {offset_db: 3}",
    "downlink: &both {scheduler: RR}\nuplink: {<<: *both}",
    "ues.bandwidth_mhz: Auto",
    "ues.positions_m: [[100, 50], [-20.5, 80]]\ntrace.ues: [0, 1]",
    "sweep: {downlink.scheduler: [rr, pf], uplink: {alpha: [0.8, 1]}}",
    "sweep.ues.bandwidth_mhz: [auto, 10]",
    "sweep.ues: {positions_m: [[[100, 50]], [[0, 90]]]}",
]
BAD = [
    "[seed]",
    "extends: [3gpp-case1]",
    "isd_m: 500",
    "layout: {isd: 500}",
    "layout: 19",
    "layout.isd_m:",
    "layout.isd_m: 5",
    "layout.isd_m: 500 m",
    "layout.isd_m: 500,5",
    "layout.isd_m: auto",
    "layout.sites: 20",
    "layout.wrap_around: maybe",
    "drops: 1.5",
    "name: ''",
    "downlink.scheduler: fair",
    "downlink.scheduler: [rr, pf]",
    "ues.positions_m: [[1, 2, 3]]",
    "trace.ues: [-1]",
    "sweep: {seed: 1}",
    "sweep: {seed: []}",
    "sweep: {seed: [1, 1]}",
    "sweep: {drops: [1, 2]}",
    "sweep: {kind: [system, link]}",
    "sweep.uplink.alpha: [0.5, 2]",
    "sweep: {sweep: {seed: [1]}}",
]


def check(scenario, text=None):
    return subprocess.run(["hexcell", "check", scenario], input=text, capture_output=True, text=True)


def main(schema_path, *presets):
    with open(schema_path) as file:
        schema = json.load(file)
    jsonschema.Draft7Validator.check_schema(schema)
    validator = jsonschema.Draft7Validator(schema)
    faults = []

    def expect(valid, title, text):
        errors = [error.message for error in validator.iter_errors(yaml.safe_load(text))]
        if valid == bool(errors):
            faults.append(f"the schema {'refuses' if valid else 'accepts'} {title}: {errors}")

    for preset in presets:
        with open(preset) as file:
            expect(True, preset, file.read())
        resolved = check(preset)
        resolved.check_returncode()
        expect(True, f"{preset} with every key", resolved.stdout)
    for text in GOOD + BAD:
        expect(text in GOOD, repr(text), text)
        verdict = check("/dev/stdin", text)
        if verdict.returncode != (0 if text in GOOD else 2):
            faults.append(f"hexcell exits with {verdict.returncode} for {text!r}: {verdict.stderr}")
    if faults:
        sys.exit("\n".join(faults))
    print(f"{len(presets)} presets, {len(GOOD)} good and {len(BAD)} bad files are judged rightly")


main(*sys.argv[1:])
