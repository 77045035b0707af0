// A Constellation server on loopback, with the standard library and the signatures of Shop.
// Its one argument is the port. The engine's own variables turn on API keys, the rate limit and the file loader;
// STORE_DIR turns on the persistent store.
import cats.effect.unsafe.IORuntime;
import io.constellation.CType;
import io.constellation.ComponentMetadata;
import io.constellation.ModuleNodeSpec;
import io.constellation.http.AuthConfig;
import io.constellation.http.ConstellationServer;
import io.constellation.http.PipelineLoaderConfig;
import io.constellation.http.RateLimitConfig;
import io.constellation.impl.ConstellationImpl;
import io.constellation.lang.semantic.FunctionSignature;
import io.constellation.lang.semantic.SemanticType;
import io.constellation.stdlib.StdLib;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import scala.Option;
import scala.Tuple2;
import scala.jdk.javaapi.CollectionConverters;

class Server {
  public static void main(String[] arguments) throws Exception {
    var runtime = IORuntime.global();
    var engine = ConstellationImpl.init().unsafeRunSync(runtime);
    for (var module : CollectionConverters.asJava(StdLib.allModules()).values()) {
      engine.setModule(module).unsafeRunSync(runtime);
    }
    var compiler = StdLib.compiler();
    for (var signature : Shop.SIGNATURES) compiler.functionRegistry().register(signature);
    for (var signature : Shop.SIGNATURES) {
      if (signature.namespace().isEmpty()) engine.setModule(Shop.moduleOf(signature)).unsafeRunSync(runtime);
    }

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
}

/** Enough for a call to compile, though not to run. ../listings.js has how the server lists them. */
class Shop {
  static final SemanticType STRING = SemanticType.SString$.MODULE$;
  static final SemanticType INT = SemanticType.SInt$.MODULE$;
  static final SemanticType FLOAT = SemanticType.SFloat$.MODULE$;
  static final SemanticType BOOLEAN = SemanticType.SBoolean$.MODULE$;
  static final SemanticType ITEM = record("id", INT, "tag", STRING);
  static final SemanticType STRINGS = new SemanticType.SList(STRING);
  static final SemanticType MAYBE = new SemanticType.SOptional(INT);
  static final SemanticType COUNTS = new SemanticType.SMap(STRING, INT);
  static final SemanticType.RowVar REST = new SemanticType.RowVar(1);

  static final List<FunctionSignature> SIGNATURES = List.of(
      function("shop.risk", "Grade", record("grade", FLOAT, "type", STRING), "total", INT, "tags", STRINGS),
      function("shop.risk", "Describe", STRING, "item", ITEM),
      function("shop.risk", "Key", INT, "row", new SemanticType.SOpenRecord(mapOf(pairs("id", INT)), REST)),
      function("shop.stock", "Grade", INT, "id", INT),
      function("shop.stock", "Find", new SemanticType.SOptional(ITEM), "id", INT, "limit", MAYBE),
      function("shop.stock", "Check", union(record("fault", STRING), record("id", INT)), "key", union(INT, STRING)),
      function("shop.stock", "Count", COUNTS, "rows", new SemanticType.SList(record("id", INT))),
      function("shop.stock", "Now", INT),
      function(null, "FraudScore", INT, "value", STRING),
      function(null, "LoyaltyYears", INT, "value", STRING),
      function(null, "ClassifyTopic", STRING, "value", STRING),
      function(null, "Repeat", STRINGS, "text", STRING, "times", INT),
      function(null, "Quote", FLOAT, "value", INT),
      function(null, "Survey", record("a", INT, "b", MAYBE, "c", COUNTS, "d", FLOAT, "e", BOOLEAN), "value", union(INT, ITEM)));

  static FunctionSignature function(String namespace, String name, SemanticType result, Object... parameters) {
    var rows = listOf(name.equals("Key") ? List.of(REST) : List.<SemanticType.RowVar>of());
    var module = name.equals("Quote") ? "quote-v2" : name;
    return new FunctionSignature(name, listOf(pairs(parameters)), result, module, Option.apply(namespace), rows);
  }

  /** A standard module, with another name and other types. Releases differ in a spec's further fields. */
  static io.constellation.Module.Uninitialized moduleOf(FunctionSignature signature) throws Exception {
    var model = StdLib.allModules().apply("stdlib.abs");
    var fields = CollectionConverters.asJava(model.spec().productIterator().toList()).toArray();
    fields[0] = ComponentMetadata.empty(signature.moduleName());
    fields[1] = portsOf(CollectionConverters.asJava(signature.params()));
    fields[2] = portsOf(pairs("out", signature.returns()));
    return model.copy((ModuleNodeSpec) ModuleNodeSpec.class.getConstructors()[0].newInstance(fields), model.init());
  }

  static scala.collection.immutable.Map<String, CType> portsOf(List<Tuple2<String, SemanticType>> types) {
    return mapOf(types.stream().map(pair -> new Tuple2<>(pair._1(), SemanticType.toCType(pair._2()))).toList());
  }

  static SemanticType record(Object... fields) {
    return new SemanticType.SRecord(mapOf(pairs(fields)));
  }

  static SemanticType union(SemanticType... members) {
    return new SemanticType.SUnion(listOf(List.of(members)).toSet());
  }

  /** Names and types in turn. */
  static List<Tuple2<String, SemanticType>> pairs(Object... items) {
    var pairs = new ArrayList<Tuple2<String, SemanticType>>();
    for (var i = 0; i < items.length; i += 2) pairs.add(new Tuple2<>((String) items[i], (SemanticType) items[i + 1]));
    return pairs;
  }

  static <Value> scala.collection.immutable.Map<String, Value> mapOf(List<Tuple2<String, Value>> pairs) {
    return scala.collection.immutable.Map.from(listOf(pairs));
  }

  static <Item> scala.collection.immutable.List<Item> listOf(List<Item> items) {
    return CollectionConverters.asScala(items).toList();
  }
}
