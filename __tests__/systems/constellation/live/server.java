// A Constellation server on loopback, with the standard library and the signatures of the example's modules.
// Its one argument is the port. The engine's own variables turn on API keys, the rate limit and the file loader;
// STORE_DIR turns on the persistent store.
import cats.effect.unsafe.IORuntime;
import io.constellation.http.AuthConfig;
import io.constellation.http.ConstellationServer;
import io.constellation.http.PipelineLoaderConfig;
import io.constellation.http.RateLimitConfig;
import io.constellation.impl.ConstellationImpl;
import io.constellation.lang.LangCompiler;
import io.constellation.lang.semantic.FunctionSignature;
import io.constellation.lang.semantic.SemanticType;
import io.constellation.stdlib.StdLib;
import java.nio.file.Path;
import java.util.List;
import scala.Option;
import scala.Tuple2;
import scala.jdk.javaapi.CollectionConverters;

class Server {
  static final SemanticType STRING = SemanticType.SString$.MODULE$;
  static final SemanticType INT = SemanticType.SInt$.MODULE$;

  public static void main(String[] arguments) {
    var runtime = IORuntime.global();
    var engine = ConstellationImpl.init().unsafeRunSync(runtime);
    for (var module : CollectionConverters.asJava(StdLib.allModules()).values()) {
      engine.setModule(module).unsafeRunSync(runtime);
    }
    var compiler = StdLib.compiler();
    declare(compiler, "FraudScore", STRING, INT);
    declare(compiler, "LoyaltyYears", STRING, INT);
    declare(compiler, "ClassifyTopic", STRING, STRING);

    // The builder's default is every interface.
    var server = ConstellationServer.builder(engine, compiler)
        .withHost("127.0.0.1")
        .withPort(Integer.parseInt(arguments[0]))
        .withAuth(AuthConfig.fromEnv());
    if (System.getenv("CONSTELLATION_RATE_LIMIT_RPM") != null) server = server.withRateLimit(RateLimitConfig.fromEnv());
    var loader = PipelineLoaderConfig.fromEnv();
    if (loader.isDefined()) server = server.withPipelineLoader(loader.get());
    var store = System.getenv("STORE_DIR");
    if (store != null) server = server.withPersistentPipelineStore(Path.of(store));
    server.run().unsafeRunSync(runtime);
  }

  /** Enough for a call to compile, though not to run. */
  static void declare(LangCompiler compiler, String name, SemanticType parameter, SemanticType result) {
    var parameters = listOf(List.of(new Tuple2<>("value", parameter)));
    var signature = new FunctionSignature(name, parameters, result, name, Option.empty(), listOf(List.of()));
    compiler.functionRegistry().register(signature);
  }

  static <Item> scala.collection.immutable.List<Item> listOf(List<Item> items) {
    return CollectionConverters.asScala(items).toList();
  }
}
