import { z } from "zod";
import { cachedBuild } from "./build-cache";
import { readRuntime, readShipped, type Shipped } from "./shipped";
import { WorkerProcess } from "./worker-process";

/** What workers are started with: their script, and a clean image for each hash seed. */
export class WorkerAssets {
  private shipped: Promise<Shipped> | null = null;
  private readonly images = new Map<number, Promise<Uint8Array>>();

  async workerScript(): Promise<string> {
    return (await this.read()).workerScript;
  }

  image(hashSeed: number): Promise<Uint8Array> {
    let image = this.images.get(hashSeed);
    if (!image) {
      image = this.read().then((shipped) =>
        cachedBuild(`${shipped.version}-${hashSeed}`, () => build(shipped, hashSeed)),
      );
      this.images.set(hashSeed, image);
      image.catch(() => this.images.delete(hashSeed));
    }
    return image;
  }

  private read(): Promise<Shipped> {
    return (this.shipped ??= readShipped().catch((error: unknown) => {
      this.shipped = null;
      throw error;
    }));
  }
}

/** In a process of its own, which never sees a program. */
async function build(shipped: Shipped, hashSeed: number): Promise<Uint8Array> {
  const modules = await shipped.modules();
  const builder = new WorkerProcess(shipped.workerScript);
  try {
    await builder.started;
    const image = await builder.ask({ request: "build", ...readRuntime(), modules, hashSeed });
    return z.instanceof(Uint8Array).parse(image);
  } finally {
    await builder.kill();
  }
}
