import { useWindowEvent } from "@mantine/hooks";
import { type ComponentType, type ReactNode, useEffect, useState } from "react";
import { notifyFailure } from "../state/notices.ts";
import { followAddress, useGallery } from "./open.ts";

/** Fetches the gallery only when it is first opened. */
export function GalleryHost(): ReactNode {
  const isOpen = useGallery((state) => state.isOpen);
  useEffect(followAddress, []);
  useWindowEvent("hashchange", followAddress);
  const [loaded, setLoaded] = useState<{ GalleryDialog: ComponentType }>();
  useEffect(() => {
    if (!isOpen) return;
    import("./gallery-dialog.tsx").then(setLoaded, (error) => {
      useGallery.setState({ isOpen: false });
      notifyFailure("The gallery could not be loaded", error);
    });
  }, [isOpen]);
  return isOpen && loaded && <loaded.GalleryDialog />;
}
