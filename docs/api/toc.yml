- name: Types
  href: ../../artifacts/api/metadata/
