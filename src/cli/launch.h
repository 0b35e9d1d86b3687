#ifndef HC_CLI_LAUNCH_H
#define HC_CLI_LAUNCH_H
#include "base/error.h"
#include "core/study/cluster/ranks.h"

/* If mpirun or srun has started this process as one of several, loads the MPI module and joins the
 * others. Otherwise it does nothing. */
bool hc_launch_join(hc_error *error);
/* NULL for a process on its own. */
const hc_ranks *hc_launch_ranks(void);

#endif
