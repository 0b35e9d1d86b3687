#include "core/study/cluster/agreement.h"

#include <string.h>

#include "core/scenario/keys/key.h"

enum { MAX_QUOTED_BYTES = 120 };
#define APART "; for processes that each run on their own, set HEXCELL_MPI=off"

static int quoted_length(const char *line) {
    const size_t length = strcspn(line, "\n");
    return length < MAX_QUOTED_BYTES ? (int)length : MAX_QUOTED_BYTES;
}

static bool refuse_settings(const char *theirs, const char *ours, hc_error *error) {
    size_t line = 0;
    for (size_t i = 0; theirs[i] && theirs[i] == ours[i]; i++)
        if (ours[i] == '\n') line = i + 1;
    theirs += line + strspn(theirs + line, " ");
    ours += line + strspn(ours + line, " ");
    return hc_refuse(error,
                     "its scenario has '%.*s' where that of rank 0 has '%.*s'; give all ranks the "
                     "same files and options" APART,
                     quoted_length(theirs), theirs, quoted_length(ours), ours);
}

static bool refuse_files(const hc_study *study, hc_error *error) {
    const hc_study_run *const run = hc_study_run_at(study, 0);
    hc_text files = {0};
    for (const hc_study_param *param = run->params; param < run->params + run->param_count; param++)
        if (hc_key_find(param->key)->type == HC_KEY_FILE && strchr(param->text, '/'))
            hc_text_printf(&files, "\n  %s is %s", param->key, param->text);
    hc_error_set(error, HC_BAD_INPUT,
                 "an input file has other contents than on rank 0; give all ranks the same files%s",
                 hc_text_string(&files));
    hc_text_free(&files);
    return false;
}

bool hc_check_agreement(const hc_message *greeting, const hc_hello *own, const hc_study *study,
                        hc_error *error) {
    const hc_hello *const hello = (const hc_hello *)greeting->bytes;
    const size_t rank = greeting->envelope.sender;
    if (hello->program_hash != own->program_hash)
        return hc_refuse(error,
                         "rank %zu runs another build of hexcell than rank 0; install the same one "
                         "on all machines",
                         rank);
    const char *const theirs = greeting->bytes + sizeof *hello, *const ours = hc_study_yaml(study);
    if (hello->shard.index != own->shard.index || hello->shard.count != own->shard.count)
        hc_error_set(error, HC_BAD_INPUT, "its --shard is not that of rank 0" APART);
    else if (hello->study_hash == own->study_hash)
        return true;
    else if (strcmp(theirs, ours) != 0)
        refuse_settings(theirs, ours, error);
    else
        refuse_files(study, error);
    hc_error_prefix(error, "rank %zu on %s: ", rank, hello->host.text);
    return false;
}
