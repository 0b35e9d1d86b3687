#include "layout/sites/headings.h"

#include <string.h>

#include "base/error.h"

typedef enum { NO_UNIT, LENGTH, ANGLE, POWER } dimension;

/* Names stand between spaces. */
static const struct {
    dimension dimension;
    const char *names;
} fields[HC_FIELDS] = {
    [HC_FIELD_X] = {LENGTH, " x posx xpos positionx xposition xcoord xcoordinate "},
    [HC_FIELD_Y] = {LENGTH, " y posy ypos positiony yposition ycoord ycoordinate "},
    [HC_FIELD_EASTING] = {LENGTH, " easting east utmeasting utmx "},
    [HC_FIELD_NORTHING] = {LENGTH, " northing north utmnorthing utmy "},
    [HC_FIELD_LATITUDE] = {ANGLE, " latitude lat sitelatitude "},
    [HC_FIELD_LONGITUDE] = {ANGLE, " longitude lon long lng sitelongitude "},
    [HC_FIELD_AZIMUTH] = {ANGLE, " azimuth azimut az azi bearing direction antennaazimuth "},
    [HC_FIELD_HEIGHT] = {LENGTH, " height antennaheight antheight heightagl agl "},
    [HC_FIELD_TILT] = {ANGLE, " tilt downtilt totaltilt totaldowntilt antennatilt "},
    [HC_FIELD_MECHANICAL_TILT] = {ANGLE, " mechanicaltilt mechanicaldowntilt mechtilt mtilt "},
    [HC_FIELD_ELECTRICAL_TILT] = {ANGLE, " electricaltilt electricaldowntilt electilt etilt "},
    [HC_FIELD_POWER] = {POWER, " power txpower transmitpower maxpower cellpower pwr "},
    [HC_FIELD_MEASURED] = {NO_UNIT, " measured measure marked mark kpi kpis "},
    [HC_FIELD_CELL] = {NO_UNIT, " cell cellname name transmitter "},
    [HC_FIELD_CELL_ID] = {NO_UNIT, " cellid id "},
    [HC_FIELD_SITE] = {NO_UNIT, " site sitename siteid "}};

static const struct {
    dimension dimension;
    bool is_linear;
    const char *names;
    double factor, offset;
} units[] = {{LENGTH, false, " m metre metres meter meters ", 1, 0},
             {LENGTH, false, " km ", 1000, 0},
             {LENGTH, false, " ft feet ' ", 0.3048, 0},
             {ANGLE, false, " deg degree degrees dd wgs84 n e \u00b0 \u00b0n \u00b0e ", 1, 0},
             {POWER, false, " dbm ", 1, 0},
             {POWER, false, " dbw ", 1, 30},
             {POWER, true, " w watt watts ", 1000, 0},
             {POWER, true, " mw ", 1, 0}};

enum { MOST_LETTERS = 40 };

/* Whether the text up to `end` is one of the names, whatever its case, spaces and brackets. Any
 * other sign may change the meaning, as in "Tilt (0.1 deg)". */
static bool is_among(const char *text, const char *end, const char *names) {
    char word[MOST_LETTERS + 3] = " ";
    size_t length = 1;
    for (; text < end && length <= MOST_LETTERS; text++)
        if (!strchr(" \n_-/()[].:", *text))
            word[length++] = (char)(*text >= 'A' && *text <= 'Z' ? *text - 'A' + 'a' : *text);
    word[length] = ' ';
    return length > 1 && strstr(names, word);
}

static hc_site_heading with_unit(hc_site_field field, const char *unit, const char *end) {
    for (size_t i = 0; i < HC_COUNT(units); i++)
        if (units[i].dimension == fields[field].dimension && is_among(unit, end, units[i].names))
            return (hc_site_heading){
                field, units[i].factor, units[i].offset, units[i].is_linear, true, false};
    return (hc_site_heading){field, 1, 0, false, true, fields[field].dimension != NO_UNIT};
}

hc_site_heading hc_read_site_heading(const char *heading) {
    const char *const end = heading + strlen(heading);
    for (hc_site_field field = 0; field < HC_FIELDS; field++)
        if (is_among(heading, end, fields[field].names))
            return (hc_site_heading){.field = field, .factor = 1};
    /* What follows a name is its unit if it is a known one, or stands in brackets. */
    for (const char *unit = end; unit-- > heading;)
        for (hc_site_field field = 0; strchr(" _-/([", *unit) && field < HC_FIELDS; field++) {
            if (!is_among(heading, unit, fields[field].names)) continue;
            const hc_site_heading found = with_unit(field, unit, end);
            if (strchr("([", *unit) || (!found.has_unknown_unit && fields[field].dimension))
                return found;
        }
    return (hc_site_heading){.field = HC_FIELDS};
}

const char *hc_site_field_units(hc_site_field field) {
    static const char *const lists[] = {[NO_UNIT] = "none",
                                        [LENGTH] = "m, km or ft",
                                        [ANGLE] = "deg, with south and west negative",
                                        [POWER] = "dBm, dBW, W or mW"};
    return lists[fields[field].dimension];
}
