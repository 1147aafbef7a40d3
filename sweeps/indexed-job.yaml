# A sweep as a Kubernetes indexed Job: each pod does one shard. See docs/reference/sweeps.md.
# The claim "menger" must be ReadWriteMany, and hold menger.jar and plan.yaml.
apiVersion: batch/v1
kind: Job
metadata:
  name: menger-sweep
spec:
  completionMode: Indexed
  completions: 4
  parallelism: 4
  backoffLimit: 8 # a pod that replaces another resumes its shard
  template:
    spec:
      restartPolicy: Never
      containers:
        - name: sweep
          image: eclipse-temurin:17-jre
          workingDir: /data
          env:
            - name: MENGER_SHARDS
              value: "4" # the same as completions
          command:
            - sh
            - -c
            # To a shard, a violated or undecided run is a result. The merge reports it.
            - |
              test -f menger.jar || { echo "menger.jar is missing" >&2; exit 2; }
              exec java -XX:MaxRAMPercentage=75 -jar menger.jar sweep plan.yaml --out results --exit-zero
          resources:
            limits: { cpu: "2", memory: 2Gi }
          volumeMounts:
            - { name: data, mountPath: /data }
      volumes:
        - name: data
          persistentVolumeClaim: { claimName: menger }
