#include "phyabs/link/virtual_link.h"

#include <string.h>

#include "phyabs/link/channel.h"
#include "phyabs/repetition/symbol_kernels.h"

enum { MAX_SYMBOL_BITS = 6 };

/* For one pass: a symbol on each unit. */
typedef struct {
    hc_arena arena;
    size_t units;
    hc_tone_matrix received, filter;
    float *sinr, *ones, *llr;
    uint8_t *other_bits;
    hc_symbols other;
    hc_equalised equalised;
} pass_memory;

struct hc_virtual_link {
    const hc_symbol_kernels *kernels;
    const hc_qam *qam;
    const hc_link_channel *bulk;
    pass_memory memory;
};

static void release(void *link) { hc_arena_free(&((hc_virtual_link *)link)->memory.arena); }

hc_virtual_link *hc_virtual_link_create(hc_cpu_path path, hc_arena *arena) {
    hc_virtual_link *const link = hc_arena_adopt(arena, HC_NEW(arena, hc_virtual_link, 1), release);
    if (!link) return NULL;
    link->kernels = HC_TWIN_FOR(path, hc_symbol_kernels);
    link->qam = HC_TWIN_FOR(path, hc_qam);
    link->bulk = HC_TWIN_FOR(path, hc_link_channel);
    return link;
}

static bool reserve(pass_memory *memory, size_t units, hc_error *error) {
    if (units <= memory->units) return true;
    hc_arena *const arena = &memory->arena;
    hc_arena_free(arena);
    const size_t stride = hc_tone_stride(units);
    memory->received = hc_tone_matrix_alloc(arena, 1, HC_MAX_VIRTUAL_ROWS, 1, units);
    memory->filter = hc_tone_matrix_alloc(arena, 1, HC_MAX_VIRTUAL_ROWS, 1, units);
    float **const rows[] = {&memory->sinr,          &memory->ones,         &memory->other.re,
                            &memory->other.im,      &memory->equalised.re, &memory->equalised.im,
                            &memory->equalised.gain};
    for (size_t i = 0; i < HC_COUNT(rows); i++) *rows[i] = HC_NEW(arena, float, stride);
    memory->llr = HC_NEW(arena, float, stride *MAX_SYMBOL_BITS);
    memory->other_bits = HC_NEW(arena, uint8_t, units * MAX_SYMBOL_BITS + HC_BULK_BITS);
    memory->units = arena->failed ? 0 : units;
    if (arena->failed) return hc_out_of_memory(error);
    for (size_t i = 0; i < stride; i++) memory->ones[i] = 1;
    return true;
}

static bool is_linear(hc_detector detector) {
    return detector == HC_DETECTOR_ZF || detector == HC_DETECTOR_MMSE;
}

static bool check(const hc_virtual_channel *channel, hc_error *error) {
    const unsigned rows = channel->channel.rows, cells = channel->channel.columns;
    if (!channel->units || !rows || rows > HC_MAX_VIRTUAL_ROWS || !cells ||
        cells > HC_MAX_VIRTUAL_CELLS)
        return hc_refuse(error,
                         "a virtual channel has %zu units of %u rows and %u cells; allowed: at "
                         "least one unit, of 1 to %d rows and 1 to %d cells",
                         channel->units, rows, cells, HC_MAX_VIRTUAL_ROWS, HC_MAX_VIRTUAL_CELLS);
    const size_t parts = hc_virtual_parts(channel);
    if (parts > 1 && (rows % parts || !is_linear(channel->detector)))
        return hc_refuse(error, "%zu uncoordinated copies need zf or mmse, and equal rows", parts);
    unsigned all_bits = 0;
    for (size_t cell = 0; cell < cells; cell++) {
        const unsigned bits = channel->bits_per_symbol[cell];
        if (bits % 2 || bits > MAX_SYMBOL_BITS)
            return hc_refuse(error, "a cell has %u bits per symbol; allowed: 0, 2, 4, 6", bits);
        all_bits += bits;
    }
    return channel->detector != HC_DETECTOR_ML || all_bits <= HC_MAX_ML_BITS ||
           hc_refuse(error, "ml would search %u bits per symbol; the limit is %d", all_bits,
                     HC_MAX_ML_BITS);
}

static void add_other_cells(hc_virtual_link *link, const hc_virtual_channel *channel, size_t part,
                            hc_tone_matrix received, size_t count, hc_random *random) {
    const pass_memory *const memory = &link->memory;
    const size_t parts = hc_virtual_parts(channel);
    const hc_symbols other = {memory->other.re, memory->other.im, count};
    for (size_t cell = 1; cell < channel->channel.columns; cell++) {
        const uint32_t bits = channel->bits_per_symbol[cell];
        if (!bits) continue;
        link->bulk->draw_bits(hc_bulk_key_draw(random), bits * count, memory->other_bits);
        link->qam->modulate(bits, memory->other_bits, other);
        link->kernels->add_cell(hc_virtual_part(channel->channel, parts, part), cell, other,
                                hc_virtual_part(received, parts, part));
    }
}

/* y = H x + n, at the receiver's scale. */
static void propagate(hc_virtual_link *link, const hc_virtual_channel *channel, hc_symbols sent,
                      hc_tone_matrix received, hc_random *random) {
    const size_t row_count = 2 * (size_t)received.rows;
    for (size_t row = 0; row < row_count; row++)
        memset(received.values + row * received.stride, 0,
               HC_PAD_TO_LANES(sent.count) * sizeof(float));
    link->kernels->add_cell(channel->channel, 0, sent, received);
    for (size_t part = 0; part < hc_virtual_parts(channel); part++)
        add_other_cells(link, channel, part, received, sent.count, random);
    for (size_t row = 0; row < received.rows; row++)
        link->bulk->add_noise(hc_bulk_key_draw(random), link->memory.ones,
                              (hc_symbols){hc_tone_real(received, row, 0),
                                           hc_tone_imaginary(received, row, 0), sent.count});
    for (size_t row = 0; channel->estimate && row < row_count; row++)
        for (size_t i = 0; i < sent.count; i++)
            received.values[row * received.stride + i] *= channel->estimate->scale;
}

/* The parts' disturbances are independent, so their filters stack and their SINRs add. */
static void design_filters(hc_virtual_link *link, const hc_virtual_channel *channel,
                           hc_tone_matrix believed, size_t units) {
    const pass_memory *const memory = &link->memory;
    const size_t parts = hc_virtual_parts(channel);
    memset(memory->sinr, 0, HC_PAD_TO_LANES(units) * sizeof(float));
    for (size_t part = 0; part < parts; part++)
        link->kernels->design_filter(channel->detector, hc_virtual_part(believed, parts, part),
                                     units, hc_virtual_part(memory->filter, parts, part),
                                     memory->sinr);
}

static double column_energy(hc_tone_matrix channel, size_t cell, size_t units) {
    double energy = 0;
    for (size_t row = 0; row < channel.rows; row++) {
        const float *const re = hc_tone_real(channel, row, cell);
        const float *const im = hc_tone_imaginary(channel, row, cell);
        for (size_t i = 0; i < units; i++) energy += re[i] * re[i] + im[i] * im[i];
    }
    return energy;
}

/* The other cells, from the strongest down. */
static hc_cancelling_plan plan_cancelling(hc_detector detector, hc_tone_matrix believed,
                                          size_t units) {
    hc_cancelling_plan plan = {.is_parallel = detector == HC_DETECTOR_PIC};
    double energy[HC_MAX_VIRTUAL_CELLS];
    for (size_t cell = 1; cell < believed.columns; cell++) {
        energy[cell] = column_energy(believed, cell, units);
        size_t place = plan.count++;
        for (; place > 0 && energy[plan.cells[place - 1]] < energy[cell]; place--)
            plan.cells[place] = plan.cells[place - 1];
        plan.cells[place] = (uint8_t)cell;
    }
    return plan;
}

static void copy_floats(float *to, const float *from, size_t count) {
    memcpy(to, from, count * sizeof *to);
}

bool hc_virtual_link_carry(hc_virtual_link *link, const hc_virtual_channel *channel,
                           uint32_t bits_per_symbol, hc_symbols symbols, float *gain, float *llr,
                           hc_random *random, hc_error *error) {
    hc_virtual_channel used = *channel;
    used.bits_per_symbol[0] = (uint8_t)bits_per_symbol;
    if (used.units > symbols.count) used.units = symbols.count;
    pass_memory *const memory = &link->memory;
    if (!check(&used, error) || !reserve(memory, used.units, error)) return false;
    memory->received.rows = memory->filter.rows = used.channel.rows;
    hc_observation seen = {used.estimate ? used.estimate->channel : used.channel, memory->received,
                           used.bits_per_symbol, used.units};
    hc_cancelling_plan plan = {0};
    if (is_linear(used.detector))
        design_filters(link, &used, seen.channel, used.units);
    else
        plan = plan_cancelling(used.detector, seen.channel, used.units);

    for (size_t first = 0; first < symbols.count; first += used.units) {
        if (seen.count > symbols.count - first) seen.count = symbols.count - first;
        const hc_symbols pass = {symbols.re + first, symbols.im + first, seen.count};
        propagate(link, &used, pass, seen.received, random);
        if (hc_detector_gives_llrs(used.detector)) {
            const size_t stride = seen.received.stride;
            link->kernels->search(&seen, stride, memory->llr);
            for (size_t bit = 0; bit < bits_per_symbol; bit++)
                copy_floats(llr + bit * symbols.count + first, memory->llr + bit * stride,
                            pass.count);
            continue;
        }
        if (is_linear(used.detector))
            link->kernels->apply_filter(&seen, memory->filter, memory->sinr, memory->equalised);
        else
            link->kernels->cancel(&seen, &plan, memory->equalised);
        copy_floats(pass.re, memory->equalised.re, pass.count);
        copy_floats(pass.im, memory->equalised.im, pass.count);
        copy_floats(gain + first, memory->equalised.gain, pass.count);
    }
    return true;
}
