/* hexcell, a multi-cell radio network simulator. SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef HEXCELL_HEXCELL_H
#define HEXCELL_HEXCELL_H

/* The release, as "major.minor.patch". */
const char *hexcell_version(void);

#endif
