package org.variatelab.web;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import ognl.MethodFailedException;
import ognl.ObjectMethodAccessor;
import ognl.OgnlContext;
import ognl.OgnlRuntime;
import org.jspecify.annotations.Nullable;

/**
 * Calls the methods that templates name, and remembers where each was found. The library looks a
 * method up and vets it again at every call, which took half the time of a page. Only plain getters
 * of our own classes, strings and collections, and the two helpers, take the short way.
 */
final class ViewMethods extends ObjectMethodAccessor {
  private static final List<Class<?>> PLAIN_TYPES = List.of(String.class, List.class, Map.class);

  private final ClassValue<Map<String, Optional<Method>>> getters =
      new ClassValue<>() {
        @Override
        protected Map<String, Optional<Method>> computeValue(Class<?> type) {
          return new ConcurrentHashMap<>();
        }
      };

  static void install() {
    OgnlRuntime.setMethodAccessor(Object.class, new ViewMethods());
  }

  @Override
  public Object callMethod(OgnlContext context, Object target, String name, Object[] arguments)
      throws MethodFailedException {
    Method getter =
        arguments.length == 0 || target instanceof Memo || target instanceof Assets
            ? getter(target.getClass(), name)
            : null;
    if (getter == null) {
      return super.callMethod(context, target, name, arguments);
    }
    try {
      return getter.invoke(target, arguments);
    } catch (InvocationTargetException | IllegalAccessException e) {
      throw new MethodFailedException(target, name, e.getCause());
    }
  }

  private @Nullable Method getter(Class<?> type, String name) {
    Map<String, Optional<Method>> known = getters.get(type);
    Optional<Method> found = known.get(name);
    return (found == null ? known.computeIfAbsent(name, missing -> find(type, name)) : found)
        .orElse(null);
  }

  private static Optional<Method> find(Class<?> type, String name) {
    Stream<Class<?>> owners =
        type.getName().startsWith("org.variatelab.")
            ? Stream.of(type)
            : PLAIN_TYPES.stream().filter(plain -> plain.isAssignableFrom(type));
    return owners
        .flatMap(owner -> Stream.of(owner.getMethods()))
        .filter(
            method ->
                method.getName().equals(name)
                    && (method.getParameterCount() == 0
                        || type == Memo.class
                        || type == Assets.class)
                    && !Modifier.isStatic(method.getModifiers()))
        .filter(method -> method.getDeclaringClass() != Object.class && method.trySetAccessible())
        .findFirst();
  }
}
