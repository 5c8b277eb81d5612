import { Component, type ReactNode } from "react";
import { messageOf } from "../math/user-error.ts";

/** Keeps a fault in drawing from blanking the page. The stores, and so the user's work, lie outside it. */
export class Boundary extends Component<{ children: ReactNode }, { failure?: string }> {
  override state: { failure?: string } = {};

  static getDerivedStateFromError(error: unknown): { failure: string } {
    return { failure: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.failure === undefined) return this.props.children;
    return (
      <div className="callout danger row spread" role="alert">
        This view could not be drawn ({this.state.failure}). Your data and results are kept.
        <button onClick={() => this.setState({ failure: undefined })}>Try again</button>
      </div>
    );
  }
}
