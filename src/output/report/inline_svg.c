/* gnuplot escapes "<" in text, so each one starts a tag, and no tag holds the user's text. */
#include "output/report/inline_svg.h"

#include <stdlib.h>
#include <string.h>

/* A figure is shown at up to 4/3 pixels per point, its true size, and scrolls rather than shrink
 * below this. */
#define LEAST_PIXELS_PER_POINT 0.65

static bool starts_with(const char *text, const char *prefix) {
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

/* The length of what stands before an id or a reference to one, or 0. */
static size_t lead_of_id(const char *text) {
    static const char *const leads[] = {" id='", " id=\"", "href='#", "href=\"#", "url(#"};
    for (size_t i = 0; i < HC_COUNT(leads); i++)
        if (starts_with(text, leads[i])) return strlen(leads[i]);
    return 0;
}

/* Nothing refers to the ids of gnuplot's groups, and panels repeat them. */
static void add_tag(const char *tag, const char *end, size_t number, hc_text *html) {
    while (tag < end) {
        const size_t lead = lead_of_id(tag);
        if (lead && starts_with(tag + lead, "gnuplot_")) {
            tag += lead + strcspn(tag + lead, "'\">");
            tag += tag < end;
            continue;
        }
        hc_text_append(html, tag, lead ? lead : 1);
        if (lead) hc_text_printf(html, "figure%zu-", number);
        tag += lead ? lead : 1;
    }
}

/* A browser would show these, such as "gnuplot_plot_1", under the pointer. */
static bool is_remark(const char *tag) {
    return starts_with(tag, "<title>") || starts_with(tag, "<desc>");
}

static const char *end_of_tag(const char *tag) {
    const size_t length = strcspn(tag, ">");
    return tag + length + (tag[length] != '\0');
}

bool hc_inline_svg(const char *svg, size_t number, hc_text *html, hc_error *error) {
    static const char box_lead[] = "viewBox=\"0 0 ";
    const char *const root = strstr(svg, "<svg"), *const box = root ? strstr(root, box_lead) : NULL;
    if (!box) return hc_fail(error, "gnuplot failed: its picture is no SVG");
    char *rest = NULL;
    const double width = strtod(box + strlen(box_lead), &rest), height = strtod(rest, NULL);
    hc_text_printf(
        html, "<svg viewBox=\"0 0 %g %g\" role=\"img\" style=\"width:%.0fpx;min-width:%.0fpx\">",
        width, height, width * 4 / 3, width * LEAST_PIXELS_PER_POINT);
    for (const char *c = end_of_tag(box); *c;) {
        const char *const tag = c + strcspn(c, "<"), *const end = end_of_tag(tag);
        hc_text_append(html, c, (size_t)(tag - c));
        if (!is_remark(tag)) add_tag(tag, end, number, html);
        c = is_remark(tag) ? end_of_tag(end + strcspn(end, "<")) : end;
    }
    return true;
}
