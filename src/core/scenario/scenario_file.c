#include "core/scenario/scenario_file.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

#include "base/encoding.h"
#include "base/file.h"
#include "base/suggest.h"
#include "core/scenario/presets.h"

/* Moves the text into the arena. */
static const char *keep(hc_text *text, hc_arena *arena) {
    const char *const copy =
        text->failed ? NULL : hc_arena_copy_text(arena, text->data, text->length);
    hc_text_free(text);
    return copy;
}

static const char *after_folder(const char *path) {
    const char *const slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

static size_t length_without_extension(const char *name) {
    const char *const dot = strrchr(name, '.');
    return dot && dot != name ? (size_t)(dot - name) : strlen(name);
}

static void add_suggestion(hc_text *text, const char *name, const char *path) {
    static const char *const extensions[] = {".yaml", ".yml"};
    const char *extension = NULL;
    for (size_t i = 0; !extension && i < HC_COUNT(extensions); i++) {
        hc_text longer = {0};
        hc_text_printf(&longer, "%s%s", path, extensions[i]);
        if (stat(hc_text_string(&longer), &(struct stat){0}) == 0) extension = extensions[i];
        hc_text_free(&longer);
    }
    const char *const base = after_folder(name);
    const hc_phrase stem = hc_excerpt(base, length_without_extension(base));
    hc_suggestion suggestion = {.given = stem.text};
    for (const hc_embedded_file *preset = hc_preset_files; preset->name; preset++)
        hc_suggestion_offer(&suggestion, preset->name);
    if (extension)
        hc_text_printf(text, "did you mean '%s%s'?", name, extension);
    else if (suggestion.nearest)
        hc_text_printf(text, "did you mean the preset '%s'?", suggestion.nearest);
    else
        hc_text_add(text, "see 'hexcell presets'");
}

static bool refuse_missing(const char *name, const char *path, hc_error *error) {
    hc_text remedy = {0};
    if (strcmp(name, path) != 0) hc_text_printf(&remedy, " (looked for '%s')", path);
    hc_text_add(&remedy, "; ");
    add_suggestion(&remedy, name, path);
    hc_error_set(error, HC_BAD_INPUT, "no file or preset is named '%s'%s", name,
                 hc_text_string(&remedy));
    hc_text_free(&remedy);
    return false;
}

/* A preset extends presets only, so that it means the same in every folder. */
static bool locate(const char *name, hc_scenario_file *file, hc_error *error) {
    struct stat status = {0};
    const bool in_preset = file->child && file->child->preset;
    const int cause = in_preset ? ENOENT : stat(file->path, &status) == 0 ? 0 : errno;
    file->device = status.st_dev, file->inode = status.st_ino;
    if (!cause && !S_ISDIR(status.st_mode)) return true;
    file->preset = hc_preset_find(name);
    if (file->preset) {
        file->path = file->preset->name;
        return true;
    }
    if (cause == ENOENT) return refuse_missing(name, file->path, error);
    return hc_refuse(error, "cannot read '%s': %s", file->path,
                     cause ? strerror(cause) : "it is a folder, not a scenario file");
}

static bool is_same(const hc_scenario_file *a, const hc_scenario_file *b) {
    if (a->preset || b->preset) return a->preset == b->preset;
    return a->device == b->device && a->inode == b->inode;
}

static bool check_chain(const hc_scenario_file *file, hc_error *error) {
    size_t depth = 0;
    for (const hc_scenario_file *link = file->child; link; link = link->child, depth++) {
        if (!is_same(link, file)) continue;
        hc_error_set(error, HC_BAD_INPUT, "%s", file->path);
        for (const hc_scenario_file *step = file->child; step != link; step = step->child)
            hc_error_prefix(error, "%s -> ", step->path);
        hc_error_prefix(error, "a scenario cannot extend itself: %s -> ", link->path);
        return false;
    }
    return depth <= HC_MAX_EXTENDS_DEPTH ||
           hc_refuse(error, "the chain is longer than the limit of %d steps", HC_MAX_EXTENDS_DEPTH);
}

static bool read_file(hc_scenario_file *file, hc_text *contents, hc_error *error) {
    if (!hc_file_read(file->path, HC_MAX_SCENARIO_BYTES, contents, error)) return false;
    file->bytes += contents->length;
    return file->bytes <= HC_MAX_SCENARIO_BYTES ||
           hc_refuse(error, "'%s' and the files that extend it are larger than the limit of %d MiB",
                     file->path, HC_MAX_SCENARIO_BYTES >> 20);
}

static bool fetch(const char *name, hc_scenario_file *file, hc_text *contents, hc_error *error) {
    if (!file->path) return hc_out_of_memory(error);
    if (!locate(name, file, error) || !check_chain(file, error)) return false;
    if (!file->preset) return read_file(file, contents, error);
    hc_text_append(contents, file->preset->text, file->preset->length);
    return !contents->failed || hc_out_of_memory(error);
}

static bool parse(hc_scenario_file *file, const hc_text *contents, hc_arena *arena,
                  hc_error *error) {
    const char *const base = after_folder(file->path);
    hc_text text = {0};
    const bool decoded = hc_decode_text(base, length_without_extension(base), &text, error);
    file->base_name = keep(&text, arena);
    if (!decoded) return false;
    hc_text_printf(&text, "%s%s", file->preset ? "preset " : "", file->path);
    const char *const source_name = keep(&text, arena);
    hc_source *const source = HC_NEW(arena, hc_source, 1);
    if (!source || !source_name) return hc_out_of_memory(error);
    *source = (hc_source){source_name, !file->preset};
    file->root =
        hc_yaml_read(hc_text_string(contents), contents->length, source, &file->size, arena, error);
    return file->root;
}

static bool open_file(const char *name, const hc_node *extends, hc_arena *arena,
                      hc_scenario_file *file, hc_error *error) {
    hc_text contents = {0};
    bool done = fetch(name, file, &contents, error);
    if (!done && extends) hc_error_prefix(error, "%s: extends: ", hc_node_place(extends).text);
    done = done && parse(file, &contents, arena, error);
    hc_text_free(&contents);
    return done;
}

bool hc_scenario_file_open(const char *file_or_preset, hc_arena *arena, hc_scenario_file *file,
                           hc_error *error) {
    *file = (hc_scenario_file){.path = file_or_preset};
    return open_file(file_or_preset, NULL, arena, file, error);
}

bool hc_scenario_file_open_parent(const hc_scenario_file *child, const hc_node *extends,
                                  hc_arena *arena, hc_scenario_file *file, hc_error *error) {
    if (!*extends->text)
        return hc_refuse_at(extends, error, "extends is %s; allowed: one preset or file",
                            hc_node_shown(extends).text);
    hc_text path = {0};
    if (*extends->text != '/')
        hc_text_append(&path, child->path, (size_t)(after_folder(child->path) - child->path));
    hc_text_add(&path, extends->text);
    *file = (hc_scenario_file){
        .path = keep(&path, arena), .bytes = child->bytes, .size = child->size, .child = child};
    return open_file(extends->text, extends, arena, file, error);
}
