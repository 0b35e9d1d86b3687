#include "core/traffic/traffic_model.h"

#include <math.h>

double hc_poisson_wait_s(double rate_per_s, hc_random *random) {
    return rate_per_s > 0 ? -log(hc_random_uniform(random)) / rate_per_s : INFINITY;
}

/* FTP model 3, TR 36.872: each UE's files are a Poisson process, and queue behind each other. */
static void start_files(hc_traffic_source *source, const hc_traffic_config *config) {
    source->next_s = hc_poisson_wait_s(config->files_per_ue_per_s, &source->random);
}

static uint32_t emit_file(hc_traffic_source *source, const hc_traffic_config *config) {
    source->next_s += hc_poisson_wait_s(config->files_per_ue_per_s, &source->random);
    return 8 * (uint32_t)config->file_bytes;
}

/* AMR at 12.2 kbit/s with compressed headers, as in R1-070674: talking half of the time, in spurts
 * of 2 s on average, and a silence descriptor in every eighth frame otherwise. */
#define VOICE_FRAME_S 0.02
#define VOICE_FLIP_PROBABILITY 0.01
enum { VOICE_BYTES = 40, SILENCE_BYTES = 15, FRAMES_PER_SILENCE_PACKET = 8 };

static void start_voice(hc_traffic_source *source, const hc_traffic_config *config) {
    (void)config;
    source->next_s = VOICE_FRAME_S * hc_random_uniform(&source->random);
    source->is_talking = hc_random_below(&source->random, 2);
    source->silent_frames = hc_random_below(&source->random, FRAMES_PER_SILENCE_PACKET);
}

static uint32_t emit_voice(hc_traffic_source *source, const hc_traffic_config *config) {
    (void)config;
    source->next_s += VOICE_FRAME_S;
    source->is_talking ^= hc_random_uniform(&source->random) < VOICE_FLIP_PROBABILITY;
    if (source->is_talking) return 8 * VOICE_BYTES;
    return source->silent_frames++ % FRAMES_PER_SILENCE_PACKET ? 0 : 8 * SILENCE_BYTES;
}

static const hc_traffic_model models[HC_TRAFFIC_MIXED] = {
    [HC_TRAFFIC_FULL_BUFFER] = {"full_buffer", .is_endless = true},
    [HC_TRAFFIC_FTP] = {"ftp", .start = start_files, .emit = emit_file},
    [HC_TRAFFIC_FTP1] = {"ftp1", .has_visitors = true},
    [HC_TRAFFIC_VOIP] = {"voip", .is_real_time = true, .start = start_voice, .emit = emit_voice}};

const char *hc_traffic_name(size_t index) {
    return index < HC_TRAFFIC_MIXED    ? models[index].name
           : index == HC_TRAFFIC_MIXED ? "mixed"
                                       : NULL;
}

const hc_traffic_model *hc_traffic_of_ue(const hc_traffic_config *config, size_t ue,
                                         size_t ue_count) {
    if (config->model != HC_TRAFFIC_MIXED) return &models[config->model];
    double total = 0;
    for (size_t i = 0; i < HC_TRAFFIC_MIXED; i++) total += config->mix[i];
    double place = total * ((double)ue + 0.5) / (double)ue_count;
    size_t model = 0;
    while (model + 1 < HC_TRAFFIC_MIXED && place >= config->mix[model])
        place -= config->mix[model++];
    return &models[model];
}
