import { type ComponentType, type ReactNode, useEffect, useState } from "react";

/**
 * A component whose code is fetched when it is first shown. React's `lazy` would hold it back for
 * 300 ms, and would never try again after a failure.
 */
export function deferred<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
): ComponentType<Props> {
  let loaded: { default: ComponentType<Props> } | undefined;
  return function Deferred(props: Props): ReactNode {
    const [module, setModule] = useState(loaded);
    useEffect(() => {
      load().then(
        (own) => setModule((loaded = own)),
        (error: unknown) =>
          setModule(() => {
            throw error;
          }),
      );
    }, []);
    return module && <module.default {...props} />;
  };
}
