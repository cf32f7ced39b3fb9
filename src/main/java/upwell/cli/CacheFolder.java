package upwell.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** Where solved hulls are kept between runs. The launcher keeps its own archive in the folder above. */
final class CacheFolder {
    private CacheFolder() {}

    /** Empty if UPWELL_CACHE is set but empty, or if the environment names no usable folder. */
    static Optional<Path> of(Map<String, String> environment) {
        String own = environment.get("UPWELL_CACHE");
        try {
            Optional<Path> cache = own != null
                    ? folder(environment, "UPWELL_CACHE")
                    : folder(environment, "XDG_CACHE_HOME")
                            .or(() -> folder(environment, "LOCALAPPDATA"))
                            .or(() -> folder(environment, "HOME").map(home -> home.resolve(".cache")))
                            .map(all -> all.resolve("upwell"));
            return cache.map(folder -> folder.resolve("solutions"));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private static Optional<Path> folder(Map<String, String> environment, String name) {
        return Optional.ofNullable(environment.get(name))
                .filter(value -> !value.isEmpty())
                .map(Path::of);
    }
}
