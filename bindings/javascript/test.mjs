// Tests the built package, whose directory PERMGRP_PACKAGE names.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { pathToFileURL } from "node:url";

const built = pathToFileURL(`${process.env.PERMGRP_PACKAGE}/`);
const { Group, wasm } = await import(new URL("permgrp.mjs", built).href);
const { Scope, readPoints } = await import(new URL("native.mjs", built).href);

const read = (/** @type {string} */ path) => readFileSync(new URL(path, import.meta.url), "utf8");
const range = (/** @type {number} */ length) => Array.from({ length }, (_, x) => x);
const factorial = (/** @type {number} */ n) => range(n).reduce((product, x) => product * BigInt(x + 1), 1n);

/** A named group of the C interface, with no limit on its degree. @param {string} name @param {...number} values */
function named(name, ...values) {
    return Group.adopt(Scope.run((scope) => scope.get(`group_${name}`, scope.context({ degreeLimit: 0 }), ...values)));
}

/** A named group that knows only its generators. @param {string} name @param {...number} values */
const bare = (name, ...values) => new Group(named(name, ...values).generators());

test("Rubik's cube", () => {
    const cube = Group.parse(read("../../c-examples/rubik.txt"));
    assert.equal(cube.order(), 43252003274489856000n);
    assert.deepEqual(cube.orbits().map((orbit) => orbit.length), [24, 24]);
    assert.ok(cube.generators().every((images) => cube.contains(images)) && !cube.contains([1, 0]));
    assert.equal(cube.pointwiseStabilizer([0]).order(), cube.order() / 24n);
    assert.equal(cube.pointwiseStabilizer(cube.base()).order(), 1n);
    assert.deepEqual(cube.compositionFactors().sort(), ["A12", "A8", ...Array(12).fill("C2"), ...Array(7).fill("C3")]);
});

test("generators of several lengths, and none", () => {
    const square = new Group([Uint32Array.of(1, 2, 3, 0), [2, 1, 0]], { seed: 2n ** 63n });
    assert.deepEqual([square.degree, square.order(), square.minimalBlocks()], [4, 8n, [[0, 2], [1, 3]]]);
    const trivial = new Group([]);
    assert.deepEqual([trivial.order(), trivial.base(), trivial.compositionFactors()], [1n, [], []]);
});

test("orders past 32 and 64 bits, on points of each width", () => {
    assert.equal(bare("symmetric", 1000).order(), factorial(1000));
    for (const q of [251n, 1009n, 65537n]) {
        assert.equal(bare("psl", 2, Number(q)).order(), (q * (q * q - 1n)) / 2n);
    }
});

test("canonical images are those of 64-bit machines, which tests/api/stored.rs has", () => {
    const cases = [
        [named("mathieu", 24), 0x50b7f],
        [named("psl", 3, 5), 0x25101ddf],
        [named("agl", 5, 2), 0x843177f],
        [named("dihedral", 30), 0x293b12c7],
        [named("wreath_product_on_tuples", named("symmetric", 5).handle, named("symmetric", 2).handle), 0x17df300],
    ];
    for (const [group, bits] of cases) {
        const set = range(group.degree).filter((x) => ((5 * x ** 3 + 3 * x ** 2 + 4 * x + 4) % 97) % 10 < 4);
        const image = Scope.run((scope) => {
            const address = scope.points("set", [set], set.length);
            const points = scope.hold("points", "group_canonical_image", 0, group.handle, address, set.length);
            return readPoints(wasm._permgrp_points_data(points), set.length);
        });
        assert.equal(image.reduce((sum, x) => sum + 2 ** x, 0), bits);
    }
});

test("a size that 32 bits cannot hold is refused, and does not wrap", () => {
    for (const degree of [2 ** 29, 2 ** 30, 2 ** 30 + 2, 2 ** 31]) {
        assert.throws(() => named("cyclic", degree), { status: "out-of-memory" });
        assert.throws(() => Group.parse(`(1,${degree})`, { degreeLimit: 0 }).generators(), { status: "out-of-memory" });
    }
    // The reader keeps only the points that move, so such a group has an order all the same.
    assert.equal(Group.parse(`(1,${2 ** 29})`, { degreeLimit: 0 }).order(), 2n);
    assert.throws(() => Group.parse(`(1,${2 ** 32 + 2})`, { degreeLimit: 0 }), { status: "limit" });
    assert.throws(() => named("psl", 3, 65537), { status: "limit" });
    const [large, other] = [named("cyclic", 2 ** 16), named("cyclic", 2 ** 16 + 1)];
    assert.throws(() => named("wreath_product", large.handle, other.handle), { status: "limit" });
    assert.throws(() => named("new", 8, 2 ** 16, 2 ** 16), { status: "invalid-argument", message: /overflows/ });
    const giant = named("symmetric", 2 ** 16 + 2);
    const present = (scope) => scope.get("group_presentation", 0, giant.handle, scope.allocate(4));
    assert.throws(() => Scope.run(present), { status: "limit", message: /2147581953 relators/ });
});

test("a memory limit, an interrupt and an exception end a call, and leave the group usable", () => {
    const group = bare("psl", 3, 31);
    assert.throws(() => group.order({ memoryLimit: 20000 }), { status: "out-of-memory", message: /20000/ });
    assert.throws(() => group.order({ interrupt: () => true }), { status: "interrupted" });
    assert.throws(() => group.order({ interrupt: () => assert.fail("the host's own") }), /the host's own/);
    assert.throws(() => group.order({ interrupt: () => group.free() }), /in use/);
    assert.equal(group.order({ interrupt: () => false }), (31n ** 3n * (31n ** 2n - 1n) * (31n ** 3n - 1n)) / 3n);
});

test("a call that may use threads does without them", () => {
    const group = bare("psl", 2, 601);
    const digits = Scope.run((scope) => {
        const context = scope.context({});
        scope.call("context_set_threads", context, 4);
        const { enums } = JSON.parse(readFileSync(new URL("permgrp.json", built), "utf8"));
        const method = enums.flatMap(({ values }) => values).find(({ label }) => label === "schreier-sims");
        scope.call("context_set_method", context, method.value);
        return scope.text("integer_to_decimal", scope.hold("integer", "group_order", context, group.handle));
    });
    assert.equal(digits, "108540600");
});

test("bad input names its cause", () => {
    const group = Group.parse("(1,2), (3,4)");
    assert.throws(() => Group.parse("(1,2"), { status: "parse-error", message: /line 1, column 5/ });
    assert.throws(() => new Group([[0, 0]]), { status: "invalid-argument", message: /permutation 0/ });
    assert.throws(() => new Group([1, 0]), { status: "invalid-argument", message: /generators/ });
    for (const image of [2 ** 32 + 1, 1.5, -1, "1", 1n, undefined]) {
        assert.throws(() => group.contains([image, 0]), { status: "invalid-argument", message: /is no integer/ });
    }
    assert.throws(() => group.order({ memorylimit: 1 }), /no setting memorylimit/);
    assert.throws(() => group.minimalBlocks(), { status: "precondition" });
    group.free();
    group.free();
    assert.throws(() => group.order(), /has been freed/);
});

test("the module has every C function", () => {
    const symbols = read("../../packaging/symbols.txt").match(/^permgrp_\w+/gm) ?? [];
    assert.deepEqual(Object.keys(wasm).filter((name) => name.startsWith("_permgrp_")).sort(), symbols.map((name) => `_${name}`));
});

test("the manual's example prints what the manual says", () => {
    const [, input, output] = read("../../docs/platforms.md").match(/```js\n([^`]*)```\s*```text\n([^`]*)```/) ?? [];
    assert.equal(execFileSync(process.execPath, ["--input-type=module"], { input, cwd: built, encoding: "utf8" }), output);
});
