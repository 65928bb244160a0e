package waypost.broker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.Set;
import org.apache.activemq.artemis.core.security.CheckType;
import org.apache.activemq.artemis.core.security.Role;
import org.apache.activemq.artemis.spi.core.security.ActiveMQSecurityManager;
import org.jspecify.annotations.Nullable;

/** Admits one account, which may do everything. Loopback alone would admit every user of the machine. */
final class SingleAccount implements ActiveMQSecurityManager {
    private final String knownUser;
    private final byte[] knownPassword;

    SingleAccount(String user, String password) {
        knownUser = user;
        knownPassword = password.getBytes(UTF_8);
    }

    @Override
    public boolean validateUser(@Nullable String user, @Nullable String password) {
        return knownUser.equals(user)
                && password != null
                && MessageDigest.isEqual(knownPassword, password.getBytes(UTF_8));
    }

    @Override
    public boolean validateUserAndRole(
            @Nullable String user, @Nullable String password, Set<Role> roles, CheckType checkType) {
        return validateUser(user, password);
    }
}
