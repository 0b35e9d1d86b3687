#ifndef HC_CORE_SCENARIO_YAML_SYNTAX_ERROR_H
#define HC_CORE_SCENARIO_YAML_SYNTAX_ERROR_H
#include <yaml.h>

#include "core/scenario/yaml/node.h"

/* Turns the parser's failure on `text` into a message that quotes the line and says what to write.
 */
void hc_explain_syntax_error(const yaml_parser_t *parser, const char *text, const hc_source *source,
                             hc_error *error);

#endif
