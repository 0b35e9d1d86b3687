#ifndef HC_PHYABS_MIMO_MODES_H
#define HC_PHYABS_MIMO_MODES_H
#include "base/tone_matrix.h"

/* The downlink's antenna schemes (the E-UTRA proposal, 2.1.3 and 4.3). A scheme is a set of modes,
 * and a mode is a precoder with a rule for sharing its streams. */

typedef enum {
    HC_MIMO_SINGLE,
    HC_MIMO_STTD,
    HC_MIMO_SM,
    HC_MIMO_PRECODING,
    HC_MIMO_PARC,
    HC_MIMO_PU2RC,
    HC_MIMO_S_PUSRC,
    HC_MIMO_ADAPTIVE,
} hc_mimo_scheme;

typedef enum {
    HC_MODE_ALAMOUTI, /* one codeword, coded over two columns */
    HC_MODE_LAYERS,   /* one codeword over all streams */
    HC_MODE_ONE_UE,   /* a codeword on each stream, all for one UE */
    HC_MODE_ANY,      /* each stream for any UE */
    HC_MODE_PREFIXES, /* each UE has a prefix of its own decoding order */
} hc_mode_kind;

typedef struct {
    float re[HC_MAX_ANTENNAS][HC_MAX_ANTENNAS], im[HC_MAX_ANTENNAS][HC_MAX_ANTENNAS];
} hc_precoder; /* [antenna][stream]; its squares add up to 1 */

typedef struct {
    hc_mode_kind kind;
    uint32_t rank;           /* the precoder's columns */
    hc_precoder precoder[2]; /* on even and on odd tones; they differ only in open-loop modes */
} hc_mode;

typedef struct {
    hc_mimo_scheme scheme;
    uint32_t tx_antennas, rx_antennas;
    uint32_t precoders;        /* among which a UE of PU2RC or S-PUSRC chooses; 1 is the identity */
    uint32_t reported_streams; /* the most in a report of those two; at least 1 */
    bool selects_antennas;     /* under PARC */
} hc_mimo_config;

enum { HC_MAX_MODES = 96 };

typedef struct {
    hc_mimo_config config;
    uint32_t count;
    hc_mode at[HC_MAX_MODES];
} hc_mode_set;

/* What a UE says of one sub-band. Step k is stream order[k] of the mode. Its SINR is after the
 * earlier steps are cancelled; but under HC_MODE_ANY without, and steps are then best first. A mode
 * of one codeword has one step. */
typedef struct {
    uint8_t mode, steps, order[HC_MAX_ANTENNAS];
    float sinr[HC_MAX_ANTENNAS];
} hc_stream_report;

/* NULL past the end. */
const char *hc_mimo_scheme_name(size_t index);
/* How many unitary precoders there are for 2 or 4 antennas. */
uint32_t hc_most_precoders(uint32_t tx_antennas);
/* Refuses counts of antennas and of precoders that the scheme cannot use. */
bool hc_mimo_check(const hc_mimo_config *config, hc_error *error);
/* The same, in the words of the keys of another section than `downlink`. */
bool hc_mimo_check_keys(const hc_mimo_config *config, const char *section, hc_error *error);
/* For any scheme but `single`, on antenna counts that it can use. Modes of one kind are
 * neighbours. */
void hc_mode_set_init(hc_mode_set *set, const hc_mimo_config *config);
/* Of that kind; `count` if there is none. */
uint8_t hc_first_mode(const hc_mode_set *set, hc_mode_kind kind);

#endif
