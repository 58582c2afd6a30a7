/* Runs a command and prints its peak memory in kilobytes to standard error. A child starts with
   its parent's peak, so the parent has to be this small. */
#include <stdio.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

int main(int argc, char **argv) {
    if (argc < 2) return 2;
    if (fork() == 0) return execv(argv[1], argv + 1);
    int status;
    struct rusage usage;
    wait4(-1, &status, 0, &usage);
    fprintf(stderr, "%ld\n", usage.ru_maxrss);
    return status != 0;
}
