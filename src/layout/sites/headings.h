#ifndef HC_LAYOUT_SITES_HEADINGS_H
#define HC_LAYOUT_SITES_HEADINGS_H
#include <stdbool.h>

/* The headings of a list of sites, as people write them: "Height (ft)", "TX_POWER_DBM", "Lat". */

typedef enum {
    HC_FIELD_X,
    HC_FIELD_Y,
    HC_FIELD_EASTING,
    HC_FIELD_NORTHING,
    HC_FIELD_LATITUDE,
    HC_FIELD_LONGITUDE,
    HC_FIELD_AZIMUTH,
    HC_FIELD_HEIGHT,
    HC_FIELD_TILT,
    HC_FIELD_MECHANICAL_TILT,
    HC_FIELD_ELECTRICAL_TILT,
    HC_FIELD_POWER, /* the last number */
    HC_FIELD_MEASURED,
    HC_FIELD_CELL,
    HC_FIELD_CELL_ID,
    HC_FIELD_SITE,
    HC_FIELDS
} hc_site_field;

typedef struct {
    hc_site_field field; /* HC_FIELDS for a heading that is unknown */
    /* To metres, degrees or dBm: factor x value + offset, and then from mW if it is linear. */
    double factor, offset;
    bool is_linear, has_unit, has_unknown_unit;
} hc_site_heading;

hc_site_heading hc_read_site_heading(const char *heading);
/* "m, km or ft" */
const char *hc_site_field_units(hc_site_field field);

#endif
