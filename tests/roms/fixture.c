#include "tests/roms/fixture.h"

#include "tests/support/commodore.h"

const RomSet *our_images(void) {
    static RomSet images;
    Problem problem;
    if (!rom_set_load_folder(&images, ROM_FOLDER, &problem)) {
        fail_msg("%s", problem.text);
    }
    return &images;
}

static Rom *booted(const RomSet *images) {
    static Rom rom;
    Problem problem;
    if (!rom_boot(&rom, images, &problem)) {
        fail_msg("%s", problem.text);
    }
    return &rom;
}

Rom *our_rom(void) {
    return booted(our_images());
}

Rom *commodore_rom(void) {
    return booted(commodore_roms());
}

void on_ours(void **state) {
    ((Subject *)*state)->check(our_rom());
}

void on_commodores(void **state) {
    ((Subject *)*state)->check(commodore_rom());
}

void check_exactly(double got, double expected, const char *file, int line) {
    if (got != expected) {
        fail_msg("%s:%d: got %.15g (%a), not %.15g (%a)", file, line, got, got, expected, expected);
    }
}

Verdict assert_within_limit(Rom *rom, uint16_t address, const Input *input) {
    const Workload *workload = workload_at(address);
    Verdict verdict = judge(rom, workload, input);
    if (!verdict.is_nearest && (workload->limit == NEAREST || verdict.error > workload->limit)) {
        fail_msg("%s of %a, %a, \"%s\" gave %a (\"%.16s\"), %g last bits from %a", workload->name,
                 input->left, input->fac, input->text, rom_fac(rom),
                 workload->form == GIVES_TEXT ? rom_text(rom) : "", verdict.error, verdict.truth);
    }
    return verdict;
}
