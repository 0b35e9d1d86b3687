#ifndef HC_CORE_SCENARIO_KEYS_KEY_H
#define HC_CORE_SCENARIO_KEYS_KEY_H
#include "base/text.h"

/* Each key is one row of table.c and one field of hc_scenario. All else follows from the row. */

typedef enum {
    HC_KEY_REAL,    /* double */
    HC_KEY_WHOLE,   /* int32_t or int64_t */
    HC_KEY_BOOLEAN, /* bool */
    HC_KEY_CHOICE,  /* hc_choice, or an enum in the order of the choices */
    HC_KEY_TEXT,    /* const char * */
    HC_KEY_FILE,    /* const char *: an absolute path, or the word that is its default */
    HC_KEY_IDS,     /* hc_id_list; the range holds for each */
    HC_KEY_POINTS,  /* hc_point_list; the range holds for each coordinate */
} hc_key_type;

/* The kinds of scenario that a key belongs to, unless their study or experiment lists its keys. */
typedef enum { HC_FOR_SYSTEM, HC_FOR_LINK, HC_FOR_BOTH, HC_FOR_LISTS } hc_key_scope;

/* Narrows a range to some of its numbers. */
typedef struct {
    bool (*accepts)(double number);
    void (*describe)(hc_text *text);
} hc_key_filter;

/* Reads a key's file into plain data, with no pointers. Those bytes enter the run's identity. */
typedef struct {
    size_t bytes;
    size_t offset; /* of the scenario's `const void *` to them, which is NULL without a file */
    bool (*read)(const char *path, void *zeroed_contents, hc_error *error);
} hc_file_reader;

typedef struct {
    const char *name;
    hc_key_type type;
    size_t offset, size; /* of the field */
    double min, max;
    bool allows_auto;
    const hc_key_filter *filter;              /* or NULL */
    const char *(*choice_name)(size_t index); /* a seam's names; or NULL, and then */
    const char *const *words;                 /* a list that ends with NULL */
    const hc_file_reader *reader;             /* for a file, unless it has a shelf of its own */
    const char *unit;
    const char *default_yaml; /* NULL for `name`, which comes from the file's */
    const char *help;
    bool outside_identity; /* no drop's results depend on it */
    hc_key_scope scope;
    const char *link_default_yaml; /* where a link scenario has another */
} hc_key;

enum { HC_MAX_KEYS = 448, HC_MAX_POINTS = 100000 };

/* A section's keys are neighbours. */
extern const hc_key hc_keys[];
extern const size_t hc_key_count;

/* NULL for an unknown name. */
const hc_key *hc_key_find(const char *name);
static inline size_t hc_key_index(const hc_key *key) { return (size_t)(key - hc_keys); }
/* Whether some key's name starts with `name` and a dot. */
bool hc_is_section(const char *name);
/* NULL past the end. */
const char *hc_key_choice(const hc_key *key, size_t index);
bool hc_key_can_be_swept(const hc_key *key);
/* "500", "8, and for a link 1" */
void hc_key_add_default(hc_text *text, const hc_key *key);
/* "10 to 100000", "omni, 2d, 3d" */
void hc_key_add_allowed(hc_text *text, const hc_key *key);
/* For a name that is no key: "did you mean 'layout.isd_m'?", or where to look. */
void hc_key_add_suggestion(hc_text *text, const char *name);

#endif
