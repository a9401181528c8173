import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.opensearch.common.logging.LogConfigurator;
import org.opensearch.common.settings.Settings;
import org.opensearch.env.Environment;
import org.opensearch.node.InternalSettingsPreparer;
import org.opensearch.node.Node;
import org.opensearch.painless.PainlessPlugin;
import org.opensearch.transport.Netty4Plugin;

/** One OpenSearch node, run from the class path. Each argument is a setting, as NAME=VALUE. */
public class TestNode extends Node {
  TestNode(Environment environment) {
    super(environment, List.of(Netty4Plugin.class, PainlessPlugin.class), true);
  }

  public static void main(String[] arguments) throws Exception {
    Settings.Builder builder = Settings.builder();
    for (String argument : arguments) {
      String[] setting = argument.split("=", 2);
      builder.put(setting[0], setting[1]);
    }
    Settings settings = builder.build();
    LogConfigurator.setNodeName(settings.get("node.name"));
    LogConfigurator.configureWithoutConfig(settings);
    new TestNode(InternalSettingsPreparer.prepareEnvironment(settings, Map.of(), null, null)).start();
    new CountDownLatch(1).await();
  }
}
