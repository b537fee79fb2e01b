#if defined(__unix__) || defined(__APPLE__)
#define HAS_POSIX
#define _POSIX_C_SOURCE 200809L /* NOLINT(bugprone-reserved-identifier): the standard way to ask for POSIX */
#endif

#include "base/platform.h"

#include <errno.h>
#include <time.h>

#if defined(HAS_POSIX)
#include <sys/stat.h>
#include <unistd.h>
#elif defined(_WIN32)
#include <direct.h>
#include <fcntl.h>
#include <io.h>
#include <windows.h>
#endif

bool platform_is_terminal(FILE *file) {
#if defined(HAS_POSIX)
    return isatty(fileno(file)) != 0;
#elif defined(_WIN32)
    return _isatty(_fileno(file)) != 0;
#else
    (void)file;
    return false;
#endif
}

double platform_seconds(void) {
    struct timespec now = {0};
#ifdef TIME_UTC
    (void)timespec_get(&now, TIME_UTC);
#else
    now.tv_sec = time(NULL);
#endif
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

size_t platform_processors(void) {
#if defined(HAS_POSIX) && defined(_SC_NPROCESSORS_ONLN)
    const long count = sysconf(_SC_NPROCESSORS_ONLN);
    return count > 1 ? (size_t)count : 1;
#else
    return 1;
#endif
}

size_t platform_read(FILE *file, char *buffer, size_t size, int *error) {
#if defined(HAS_POSIX)
    ssize_t count = 0;
    do {
        count = read(fileno(file), buffer, size);
    } while (count < 0 && errno == EINTR);
    *error = count < 0 ? errno : 0;
    return count < 0 ? 0 : (size_t)count;
#else
    const size_t count = fread(buffer, 1, size, file);
    *error = ferror(file) ? (errno ? errno : -1) : 0;
    return count;
#endif
}

void platform_use_binary(FILE *file) {
#if defined(_WIN32)
    (void)_setmode(_fileno(file), _O_BINARY);
#else
    (void)file;
#endif
}

FILE *platform_create(const char *path) {
#if defined(_WIN32) /* its older C library lacks C11's "x" */
    const int handle = _open(path, _O_WRONLY | _O_CREAT | _O_EXCL | _O_BINARY, _S_IREAD | _S_IWRITE);
    return handle < 0 ? NULL : _fdopen(handle, "wb");
#else
    return fopen(path, "wbx");
#endif
}

bool platform_is_shared(const char *path) {
#if defined(HAS_POSIX)
    struct stat found;
    return lstat(path, &found) == 0 && !S_ISDIR(found.st_mode) && (!S_ISREG(found.st_mode) || found.st_nlink > 1);
#elif defined(_WIN32)
    const DWORD found = GetFileAttributesA(path);
    return found != INVALID_FILE_ATTRIBUTES && (found & FILE_ATTRIBUTE_REPARSE_POINT) != 0;
#else
    (void)path;
    return false;
#endif
}

bool platform_replace(const char *from, const char *to) {
#if defined(_WIN32)
    return MoveFileExA(from, to, MOVEFILE_REPLACE_EXISTING) != 0;
#else
    return rename(from, to) == 0;
#endif
}

bool platform_is_closed_pipe(int error) {
#ifdef EPIPE
    return error == EPIPE;
#else
    (void)error;
    return false;
#endif
}

bool platform_is_absolute(const char *path) {
#if defined(_WIN32)
    return *path == '/' || *path == '\\' || (*path && path[1] == ':');
#else
    return *path == '/';
#endif
}

bool platform_working_folder(char *folder, size_t size) {
#if defined(HAS_POSIX)
    return getcwd(folder, size) != NULL;
#elif defined(_WIN32)
    return _getcwd(folder, (int)size) != NULL;
#else
    (void)folder;
    (void)size;
    return false;
#endif
}
